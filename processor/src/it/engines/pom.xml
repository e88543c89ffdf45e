<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.briskjson</groupId>
    <artifactId>briskjson-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../../../pom.xml</relativePath>
  </parent>

  <artifactId>briskjson-engines</artifactId>
  <name>Brisk JSON engines</name>
  <description>Compiles core's property tests and fuzz target with the installed processor, so that they run on every engine</description>

  <properties>
    <!-- The sources are formatted and linted in core. -->
    <spotless.check.skip>true</spotless.check.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.briskjson</groupId>
      <artifactId>briskjson-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.briskjson</groupId>
      <artifactId>briskjson-processor</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>${schema-validator.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>../../../../core/src/test/java</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration combine.self="override">
              <release>17</release>
              <parameters>true</parameters>
              <testIncludes>
                <include>**/robustness/*PropertiesTest.java</include>
                <include>**/robustness/FuzzTarget*.java</include>
                <include>**/robustness/Everything.java</include>
              </testIncludes>
              <compilerArgs combine.self="override">
                <arg>-implicit:class</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.self="override">
                <path>
                  <groupId>dev.briskjson</groupId>
                  <artifactId>briskjson-processor</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <engines>4</engines>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- mvn -f processor/src/it/engines -Pfuzz test-compile exec:exec -Dfuzz.seconds=1200 -->
      <id>fuzz</id>
      <properties>
        <fuzz.seconds>60</fuzz.seconds>
        <fuzz.folder>${project.build.directory}/fuzz</fuzz.folder>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <arguments>
                <argument>-Xmx512m</argument>
                <argument>-XX:+UseSerialGC</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>com.code_intelligence.jazzer.Jazzer</argument>
                <argument>--target_class=dev.briskjson.robustness.FuzzTarget</argument>
                <argument>--target_args=${fuzz.folder}/corpus</argument>
                <argument>--instrumentation_includes=dev.briskjson.**</argument>
                <argument>--custom_hook_includes=dev.briskjson.**</argument>
                <!-- A member of type Pattern is meant to be compiled from input. -->
                <argument>--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexInjection</argument>
                <argument>--reproducer_path=${fuzz.folder}</argument>
                <argument>-artifact_prefix=${fuzz.folder}/</argument>
                <argument>-max_total_time=${fuzz.seconds}</argument>
                <argument>-max_len=2048</argument>
                <argument>-len_control=0</argument>
                <argument>-timeout=20</argument>
                <argument>${fuzz.folder}/corpus</argument>
              </arguments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
