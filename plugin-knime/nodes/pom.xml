<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.blockgc</groupId>
    <artifactId>blockgc-knime-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>blockgc-knime</artifactId>
  <name>BlockGC for KNIME: nodes</name>
  <description>The OSGi bundle, with the core and its libraries inside.</description>

  <dependencies>
    <dependency>
      <groupId>org.blockgc</groupId>
      <artifactId>blockgc-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.blockgc</groupId>
      <artifactId>blockgc-knime-declarations</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>embed-libraries</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
              <outputDirectory>${project.build.outputDirectory}/lib</outputDirectory>
              <prefix>lib</prefix>
              <fileSeparator>/</fileSeparator>
              <pathSeparator>,</pathSeparator>
              <outputProperty>libraries</outputProperty>
            </configuration>
          </execution>
          <execution>
            <id>show-licences</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>blockgc-core</includeArtifactIds>
              <includes>META-INF/blockgc/**</includes>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>org.blockgc.knime;singleton:=true</Bundle-SymbolicName>
              <Bundle-Name>BlockGC nodes for KNIME</Bundle-Name>
              <Bundle-Vendor>BlockGC</Bundle-Vendor>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Bundle-License>BSD-2-Clause</Bundle-License>
              <Bundle-RequiredExecutionEnvironment>JavaSE-17</Bundle-RequiredExecutionEnvironment>
              <Bundle-ClassPath>.,${libraries}</Bundle-ClassPath>
              <Require-Bundle>org.knime.core;bundle-version="[5.2.0,6.0.0)",org.knime.workbench.repository;bundle-version="[5.2.0,6.0.0)"</Require-Bundle>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
