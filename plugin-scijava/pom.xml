<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.blockgc</groupId>
    <artifactId>blockgc-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>blockgc-fiji</artifactId>
  <name>BlockGC for Fiji</name>
  <description>SciJava commands, in one jar for Fiji's plugins folder.</description>

  <properties>
    <!-- Fiji's own versions. -->
    <ij.version>1.54p</ij.version>
    <scijava.version>2.100.1</scijava.version>
    <fiji.ejml.version>0.41</fiji.ejml.version>
    <!-- A Fiji or ImageJ2 installation; the test that runs in it is skipped while this is empty. -->
    <fiji.home></fiji.home>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.blockgc</groupId>
      <artifactId>blockgc-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.imagej</groupId>
      <artifactId>ij</artifactId>
      <version>${ij.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.scijava</groupId>
      <artifactId>scijava-common</artifactId>
      <version>${scijava.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.blockgc</groupId>
      <artifactId>blockgc-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>blockgc-fiji</finalName>
    <resources>
      <resource>
        <directory>${project.build.directory}/command-index</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Writes the index through which SciJava finds the commands. It is a pass of its own because the
               processor warns about any Java after 8, and the real compilation allows no warning. -->
          <execution>
            <id>index-commands</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <proc>only</proc>
              <showWarnings>false</showWarnings>
              <outputDirectory>${project.build.directory}/command-index</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would shade the shaded jar. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- Fiji has one class path, with other versions of these libraries on it. The core keeps its
                   names, for scripts. PackagedJarIT fails if any other class is left in its own package. -->
              <relocations>
                <relocation>
                  <pattern>org.</pattern>
                  <shadedPattern>org.blockgc.shaded.org.</shadedPattern>
                  <excludes>
                    <exclude>org.blockgc.**</exclude>
                    <exclude>org.scijava.**</exclude>
                    <exclude>org.jspecify.**</exclude>
                    <exclude>org.w3c.**</exclude>
                    <exclude>org.xml.**</exclude>
                  </excludes>
                </relocation>
                <relocation>
                  <pattern>com.</pattern>
                  <shadedPattern>org.blockgc.shaded.com.</shadedPattern>
                  <excludes>
                    <exclude>com.sun.**</exclude>
                  </excludes>
                </relocation>
                <relocation>
                  <pattern>io.</pattern>
                  <shadedPattern>org.blockgc.shaded.io.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>pabeles.</pattern>
                  <shadedPattern>org.blockgc.shaded.pabeles.</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <!-- META-INF/blockgc, from the core, has the licences of all that is bundled. -->
                    <exclude>META-INF/*LICENSE*</exclude>
                    <exclude>META-INF/*NOTICE*</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                    <!-- These would replace the XML parser of all of Fiji. -->
                    <exclude>META-INF/services/javax.*</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Implementation-Title>${project.name}</Implementation-Title>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>fijis-ejml</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/fiji-jars</outputDirectory>
              <stripVersion>true</stripVersion>
              <artifactItems>
                <artifactItem>
                  <groupId>org.ejml</groupId>
                  <artifactId>ejml-core</artifactId>
                  <version>${fiji.ejml.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.ejml</groupId>
                  <artifactId>ejml-ddense</artifactId>
                  <version>${fiji.ejml.version}</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <!-- The command line, unshaded, to compare with in a process of its own; and the benchmark's. -->
          <execution>
            <id>class-path</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/class-path</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>-Djava.awt.headless=true -XX:+UseSerialGC</argLine>
          <!-- As in Fiji: the packaged jar, ImageJ, SciJava and an older EJML, and none of what is bundled. -->
          <classpathDependencyScopeExclude>runtime</classpathDependencyScopeExclude>
          <classpathDependencyExcludes>
            <!-- Its manifest would bring them back. -->
            <exclude>org.blockgc:blockgc-cli</exclude>
          </classpathDependencyExcludes>
          <additionalClasspathElements>
            <element>${project.build.directory}/fiji-jars/ejml-core.jar</element>
            <element>${project.build.directory}/fiji-jars/ejml-ddense.jar</element>
          </additionalClasspathElements>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
          <systemPropertyVariables>
            <blockgc.data>${blockgc.data}</blockgc.data>
            <fiji.home>${fiji.home}</fiji.home>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
