<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.briskjson</groupId>
    <artifactId>briskjson-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>briskjson-api-comparison</artifactId>
  <packaging>pom</packaging>
  <name>Brisk JSON API comparison</name>
  <description>Compares the jars that .ci/compare-api names</description>

  <!-- The supertypes of the API, whose members japicmp has to see. -->
  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-test</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-messaging</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.data</groupId>
      <artifactId>spring-data-redis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-clients</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hibernate.orm</groupId>
      <artifactId>hibernate-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersions>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${old.core}</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${old.processor}</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${old.kotlin}</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${old.autoconfigure}</path></file>
          </oldVersions>
          <newVersions>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${new.core}</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${new.processor}</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${new.kotlin}</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${new.autoconfigure}</path></file>
          </newVersions>
          <parameter>
            <skipPomModules>false</skipPomModules>
            <accessModifier>protected</accessModifier>
            <!-- Kotlin compiles its reified functions as synthetic methods. -->
            <includeSynthetic>true</includeSynthetic>
            <!-- It also looks for the excluded classes, and for the supertypes of those that are not public. -->
            <ignoreMissingClasses>true</ignoreMissingClasses>
            <onlyModified>true</onlyModified>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
            <!-- Without subpackages, so that spi.generated is compared: released processors' output builds on it. -->
            <excludeExclusively>true</excludeExclusively>
            <excludes>
              <exclude>*.internal</exclude>
              <exclude>*.internal.*</exclude>
              <exclude>dev.briskjson.spi</exclude>
              <!-- These attributes have defaults, but japicmp takes them for abstract methods. -->
              <exclude>dev.briskjson.annotation.JsonPolymorphic#tag()</exclude>
              <exclude>dev.briskjson.annotation.JsonPolymorphic#content()</exclude>
              <exclude>dev.briskjson.annotation.JsonSubtype#aliases()</exclude>
            </excludes>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
