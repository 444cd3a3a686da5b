<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mdp</groupId>
    <artifactId>org.mdp.parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.mdp.benchmarks</artifactId>
  <description>Measures the solver. The build only compiles and checks it: benchmarks/run runs it.</description>

  <dependencies>
    <dependency>
      <groupId>org.mdp</groupId>
      <artifactId>org.mdp.dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
