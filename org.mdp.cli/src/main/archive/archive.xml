<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
    <format>tar.gz</format>
  </formats>

  <files>
    <file>
      <source>${project.basedir}/../mdpm</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/launcher/mdpm.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/mdpm.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/mdpm-completion.bash</source>
      <outputDirectory>completion</outputDirectory>
      <destName>mdpm.bash</destName>
    </file>
    <file>
      <source>${project.build.directory}/notices/THIRD-PARTY.txt</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../org.mdp.solver/src/main/resources/org/mdp/solver/json</directory>
      <outputDirectory>schemas</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The solver by itself, for Java programs. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.mdp:org.mdp.solver</include>
      </includes>
    </dependencySet>
    <!-- The libraries' notices, each by itself; mdpm.jar has them joined. -->
    <dependencySet>
      <outputDirectory>licenses/${artifact.artifactId}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.mdp:*</exclude>
      </excludes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>**/LICENSE*</include>
          <include>**/NOTICE*</include>
          <include>about.html</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
