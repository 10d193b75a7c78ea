<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.blockgc</groupId>
    <artifactId>blockgc-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>blockgc-knime-parent</artifactId>
  <packaging>pom</packaging>
  <name>BlockGC for KNIME</name>

  <modules>
    <module>declarations</module>
    <module>nodes</module>
    <module>site</module>
  </modules>
</project>
