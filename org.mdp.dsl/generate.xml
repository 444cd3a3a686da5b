<?xml version="1.0" encoding="UTF-8"?>
<!--
  Generates the Java of the metamodel, the parser and the Xtend generator. A step runs only when the
  checksum of its inputs has no stamp; it deletes its old output first and writes the stamp last.
-->
<project name="generate" default="xtend">
  <property name="generated" location="target/generated-sources"/>

  <macrodef name="fingerprint">
    <attribute name="step"/>
    <element name="inputs" implicit="true" optional="true"/>
    <sequential>
      <checksum totalproperty="@{step}.sum" algorithm="SHA-256" todir="target/checksums"
          forceoverwrite="true">
        <fileset dir="." includes="generate.xml pom.xml model/*"/>
        <inputs/>
      </checksum>
      <property name="@{step}.stamp"
          location="${generated}/@{step}/${xtext.version}-${@{step}.sum}.stamp"/>
      <available property="@{step}.current" file="${@{step}.stamp}"/>
    </sequential>
  </macrodef>

  <presetdef name="generator">
    <java fork="true" failonerror="true" classpathref="generator.classpath">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8"/>
      <jvmarg line="-Duser.language=en -Dguice_bytecode_gen_option=DISABLED"/>
    </java>
  </presetdef>

  <target name="fingerprints">
    <fingerprint step="xtext"/>
    <!-- Xtend infers types, so the Java that it calls is an input too. -->
    <fingerprint step="xtend">
      <fileset dir="src/main/java/org/mdp/dsl/internal" includes="generator/ values/ vocabulary/"/>
      <fileset dir="../org.mdp.solver/src/main/java/org/mdp/solver"
          includes="input/ internal/export/ internal/state/"/>
    </fingerprint>
  </target>

  <target name="xtext" depends="fingerprints" unless="xtext.current">
    <delete dir="${generated}/xtext"/>
    <delete dir="${generated}/ide"/>
    <mkdir dir="${generated}/xtext"/>
    <mkdir dir="${generated}/ide/java"/>
    <generator classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher">
      <arg value="model/GenerateMdpm.mwe2"/>
      <arg value="--param"/>
      <arg value="folder=${basedir}"/>
    </generator>
    <fail message="The parser was not generated.">
      <condition>
        <resourcecount count="0">
          <fileset dir="${generated}/xtext" includes="**/InternalMdpmParser.java"/>
        </resourcecount>
      </condition>
    </fail>
    <touch file="${xtext.stamp}"/>
  </target>

  <target name="xtend" depends="xtext" unless="xtend.current">
    <delete dir="${generated}/xtend"/>
    <mkdir dir="${generated}/xtend"/>
    <mkdir dir="target/xtend-work"/>
    <generator classname="org.eclipse.xtend.core.compiler.batch.Main">
      <arg line="-encoding UTF-8 -javaSourceVersion 17"/>
      <arg value="-d"/>
      <arg file="${generated}/xtend"/>
      <arg value="-tempdir"/>
      <arg file="target/xtend-work"/>
      <arg value="-cp"/>
      <arg pathref="generator.classpath"/>
      <arg file="src/main/java"/>
      <arg file="${generated}/xtext"/>
    </generator>
    <touch file="${xtend.stamp}"/>
  </target>
</project>
