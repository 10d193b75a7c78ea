<?xml version="1.0" encoding="UTF-8"?>
<!-- Wraps the bundle in a feature and has Equinox's own publisher write the p2 metadata. The POM sets the properties. -->
<project name="update-site" default="publish">
  <property name="work" location="${target}/p2"/>

  <target name="publish" depends="collect,configure-equinox">
    <java jar="${target}/equinox/org.eclipse.equinox.launcher.jar" fork="true" failonerror="true" timeout="300000">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg line="-consoleLog -application org.eclipse.equinox.p2.publisher.UpdateSitePublisher -publishArtifacts"/>
      <arg line="-categoryQualifier org.blockgc"/>
      <arg value="-configuration"/>
      <arg file="${work}/configuration"/>
      <arg value="-data"/>
      <arg file="${work}/workspace"/>
      <arg value="-source"/>
      <arg file="${work}/source"/>
      <arg value="-metadataRepository"/>
      <arg value="file:${work}/repository"/>
      <arg value="-artifactRepository"/>
      <arg value="file:${work}/repository"/>
      <arg value="-metadataRepositoryName"/>
      <arg value="BlockGC"/>
      <arg value="-artifactRepositoryName"/>
      <arg value="BlockGC"/>
    </java>
    <delete file="${archive}"/>
    <zip destfile="${archive}" basedir="${work}/repository"/>
  </target>

  <target name="collect">
    <delete dir="${work}"/>
    <loadfile property="license.text" srcfile="${license}" encoding="UTF-8"/>
    <copy todir="${work}/source" encoding="UTF-8">
      <fileset dir="${templates}" includes="feature.xml site.xml"/>
      <filterset>
        <filter token="VERSION" value="${version}"/>
        <filter token="LICENSE" value="&lt;![CDATA[${license.text}]]&gt;"/>
      </filterset>
    </copy>
    <mkdir dir="${work}/source/features"/>
    <zip destfile="${work}/source/features/org.blockgc.knime_${version}.jar">
      <fileset file="${work}/source/feature.xml"/>
      <fileset file="${license}"/>
    </zip>
    <copy file="${bundle}" tofile="${work}/source/plugins/org.blockgc.knime_${version}.jar"/>
  </target>

  <target name="configure-equinox">
    <!-- Names without a folder are looked up beside the framework, so the checkout's path needs no escaping. -->
    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${target}/equinox" includes="org.* bc* xz.jar">
        <exclude name="org.eclipse.osgi.jar"/>
        <exclude name="org.eclipse.equinox.launcher.jar"/>
        <exclude name="org.osgi.namespace.*"/>
        <exclude name="org.apache.felix.scr.jar"/>
        <exclude name="org.eclipse.core.runtime.jar"/>
      </fileset>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="reference:file:*"/>
      </chainedmapper>
    </pathconvert>
    <mkdir dir="${work}/configuration"/>
    <propertyfile file="${work}/configuration/config.ini">
      <entry key="osgi.bundles" value="${bundles},org.apache.felix.scr.jar@2:start,org.eclipse.core.runtime.jar@start"/>
      <entry key="osgi.framework" value="file:${target}/equinox/org.eclipse.osgi.jar"/>
      <entry key="eclipse.p2.data.area" value="@config.dir/p2"/>
    </propertyfile>
  </target>
</project>
