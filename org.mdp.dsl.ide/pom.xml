<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mdp</groupId>
    <artifactId>org.mdp.parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.mdp.dsl.ide</artifactId>
  <description>The language server and its commands.</description>

  <dependencies>
    <dependency>
      <groupId>org.mdp</groupId>
      <artifactId>org.mdp.dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mdp</groupId>
      <artifactId>org.mdp.report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
      <version>${xtext.version}</version>
    </dependency>
  </dependencies>

  <!-- The build of org.mdp.dsl generates the content-assist parser together with its own. -->
  <build>
    <resources>
      <resource>
        <directory>../org.mdp.dsl/target/generated-sources/ide/java</directory>
        <includes>
          <include>**/*.tokens</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../org.mdp.dsl/target/generated-sources/ide/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
