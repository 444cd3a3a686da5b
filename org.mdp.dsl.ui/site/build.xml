<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by pom.xml, which first copies Eclipse's bundles to target/bundles. -->
<project name="site">
  <property name="root" location="../.."/>
  <property name="plugin" location="../target"/>
  <property name="bundles" location="target/bundles"/>
  <property name="work" location="target/p2"/>
  <property name="eclipse" location="target/eclipse"/>
  <property name="zip" location="${plugin}/mdpm-eclipse-${version}.zip"/>

  <!-- Not escaped: p2 escapes the URLs on its command line itself. -->
  <property name="zip.url" value="file:${zip}"/>
  <property name="site.url" value="file:${work}/site"/>
  <property name="platform.url" value="file:${work}/platform-site"/>
  <property name="category.url" value="file:${basedir}/category.xml"/>

  <!-- Runs one of p2's applications. Its output is shown only if it fails. -->
  <macrodef name="p2">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <local name="output"/>
      <local name="status"/>
      <java jar="${bundles}/org.eclipse.equinox.launcher.jar" fork="true"
            outputproperty="output" resultproperty="status">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg value="-install"/><arg file="${work}/tools"/>
        <arg value="-configuration"/><arg file="${work}/tools/configuration"/>
        <arg value="-consoleLog"/>
        <arg value="-application"/><arg value="org.eclipse.equinox.p2.@{application}"/>
        <arguments/>
      </java>
      <fail message="p2's @{application} failed: ${output}">
        <condition><not><equals arg1="${status}" arg2="0"/></not></condition>
      </fail>
    </sequential>
  </macrodef>

  <!-- Makes a p2 repository of the plugins/ and features/ in a folder. -->
  <macrodef name="publish">
    <attribute name="source"/>
    <attribute name="url"/>
    <sequential>
      <p2 application="publisher.FeaturesAndBundlesPublisher">
        <arg value="-source"/><arg file="@{source}"/>
        <arg value="-metadataRepository"/><arg value="@{url}"/>
        <arg value="-artifactRepository"/><arg value="@{url}"/>
        <arg value="-metadataRepositoryName"/><arg value="MDP Workbench"/>
        <arg value="-artifactRepositoryName"/><arg value="MDP Workbench"/>
        <arg line="-publishArtifacts -compress"/>
      </p2>
    </sequential>
  </macrodef>

  <macrodef name="install">
    <attribute name="unit"/>
    <attribute name="url"/>
    <sequential>
      <p2 application="director">
        <arg value="-installIU"/><arg value="@{unit}"/>
        <arg value="-repository"/><arg value="@{url}"/>
        <arg value="-destination"/><arg file="${eclipse}"/>
        <arg line="-profile test -p2.os linux -p2.ws gtk -p2.arch x86_64"/>
      </p2>
    </sequential>
  </macrodef>

  <target name="p2-tools" description="Assembles a headless Eclipse that runs p2.">
    <delete dir="${work}"/>
    <copy todir="${work}/tools/plugins">
      <fileset dir="${bundles}"
               includes="org.eclipse.equinox.* org.eclipse.osgi* org.eclipse.ecf* org.osgi.* org.apache.felix.*
                         org.eclipse.core.runtime.* org.eclipse.core.jobs.* org.eclipse.core.contenttype.*
                         org.ow2.* bc* xz.*"/>
    </copy>
    <pathconvert property="tools" pathsep=",">
      <fileset dir="${work}/tools/plugins" excludes="org.eclipse.osgi* *.launcher.* *.simpleconfigurator.jar"/>
      <chainedmapper>
        <flattenmapper/>
        <firstmatchmapper>
          <regexpmapper from=".*\.(scr|common|runtime)\.jar" to="reference:file:\0@2:start"/>
          <globmapper from="*" to="reference:file:*"/>
        </firstmatchmapper>
      </chainedmapper>
    </pathconvert>
    <echo file="${work}/tools/configuration/config.ini">
      osgi.framework=file:plugins/org.eclipse.osgi.jar
      osgi.framework.extensions=reference:file:org.eclipse.osgi.compatibility.state.jar
      osgi.bundles=${tools},reference:file:org.eclipse.equinox.simpleconfigurator.jar
      eclipse.p2.data.area=@config.dir/../p2
    </echo>
  </target>

  <target name="update-site" depends="p2-tools" description="Builds the zipped update site.">
    <zip destfile="${work}/parts/plugins/org.mdp.dsl.ui_${version}.jar">
      <zipfileset src="${plugin}/org.mdp.dsl.ui-${version}.jar"/>
      <zipfileset file="${root}/org.mdp.cli/target/mdpm.jar" prefix="server"/>
      <zipfileset file="${root}/LICENSE"/>
    </zip>
    <loadfile property="license" srcfile="${root}/LICENSE" encoding="UTF-8"/>
    <copy file="feature.xml" todir="${work}/parts/features/org.mdp.dsl.feature_${version}" encoding="UTF-8">
      <filterset>
        <filter token="version" value="${version}"/>
        <filter token="license" value="${license}"/>
      </filterset>
    </copy>
    <publish source="${work}/parts" url="${site.url}"/>
    <p2 application="publisher.CategoryPublisher">
      <arg value="-metadataRepository"/><arg value="${site.url}"/>
      <arg value="-categoryDefinition"/><arg value="${category.url}"/>
      <arg line="-categoryQualifier org.mdp -categoryVersion ${version} -compress"/>
    </p2>
    <delete file="${zip}"/>
    <zip destfile="${zip}" basedir="${work}/site"/>
  </target>

  <target name="test-eclipse" depends="update-site"
          description="Assembles a fresh Eclipse, and installs the zip and the test driver into it.">
    <delete dir="${eclipse}"/>
    <copy todir="${work}/platform/plugins">
      <fileset dir="${bundles}" excludes="batik-* xml-apis-ext.*"/>
    </copy>
    <!-- Batik's jars are not bundles, and Eclipse's themes require this one. -->
    <jar destfile="${work}/platform/plugins/org.apache.batik.css.jar" duplicate="preserve">
      <zipgroupfileset dir="${bundles}" includes="batik-* xml-apis-ext.*"/>
      <manifest>
        <attribute name="Bundle-ManifestVersion" value="2"/>
        <attribute name="Bundle-SymbolicName" value="org.apache.batik.css"/>
        <attribute name="Bundle-Version" value="1.17.0"/>
        <attribute name="Export-Package"
                   value="org.apache.batik.css.parser;version=1.17.0,org.w3c.css.sac;version=1.3.0,org.w3c.css.sac.helpers;version=1.3.0"/>
      </manifest>
    </jar>
    <jar destfile="${work}/platform/plugins/org.mdp.dsl.driver.jar"
         manifest="${plugin}/test-classes/driver/MANIFEST.MF">
      <fileset dir="${plugin}/test-classes" includes="org/mdp/dsl/driver/**"/>
      <fileset dir="${plugin}/test-classes/driver" includes="plugin.xml"/>
    </jar>
    <publish source="${work}/platform" url="${platform.url}"/>
    <p2 application="publisher.ProductPublisher">
      <arg value="-metadataRepository"/><arg value="${platform.url}"/>
      <arg value="-artifactRepository"/><arg value="${platform.url}"/>
      <arg value="-productFile"/><arg file="test.product"/>
      <arg line="-append -compress -configs gtk.linux.x86_64 -flavor tooling"/>
    </p2>
    <install unit="test.ide,org.mdp.dsl.driver" url="${platform.url}"/>
    <install unit="org.mdp.dsl.feature.feature.group" url="jar:${zip.url}!/"/>
  </target>
</project>
