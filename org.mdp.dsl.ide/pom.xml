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
</project>
