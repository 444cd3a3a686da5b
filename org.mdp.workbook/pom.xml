<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mdp</groupId>
    <artifactId>org.mdp.parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.mdp.workbook</artifactId>
  <description>On the class path, lets the solver read repair logs from .xlsx workbooks.</description>

  <dependencies>
    <dependency>
      <groupId>org.mdp</groupId>
      <artifactId>org.mdp.solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml</groupId>
      <artifactId>aalto-xml</artifactId>
      <version>1.4.0</version>
    </dependency>
  </dependencies>
</project>
