<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.briskjson</groupId>
  <artifactId>briskjson-models</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <name>Brisk JSON on published models</name>
  <description>Compares the starter with stock Jackson on published and generated classes. -Dboot=3 runs it on Boot 3.5.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.proc>none</maven.compiler.proc>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Most code runs only a few times, so the optimising compiler would not pay off. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g</argLine>

    <boot>4</boot>
    <spring-boot.version>4.2.0</spring-boot.version>
    <jackson.group>tools.jackson</jackson.group>
    <!-- The first import wins, so -Djackson=3.3.0 puts Jackson's before Boot's. -->
    <first-bom.group>org.springframework.boot</first-bom.group>
    <first-bom.artifact>spring-boot-dependencies</first-bom.artifact>
    <first-bom.version>${spring-boot.version}</first-bom.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>${first-bom.group}</groupId>
        <artifactId>${first-bom.artifact}</artifactId>
        <version>${first-bom.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-dependencies</artifactId>
        <version>${spring-boot.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.briskjson</groupId>
      <artifactId>briskjson-spring-boot-starter</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>${jackson.group}.module</groupId>
      <artifactId>jackson-module-jakarta-xmlbind-annotations</artifactId>
      <scope>test</scope>
    </dependency>

    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>kubernetes-model-apps</artifactId>
      <version>7.9.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.keycloak</groupId>
      <artifactId>keycloak-core</artifactId>
      <version>26.8.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gitlab4j</groupId>
      <artifactId>gitlab4j-models</artifactId>
      <version>6.1.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.docker-java</groupId>
      <artifactId>docker-java-api</artifactId>
      <version>3.7.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.telegram</groupId>
      <artifactId>telegrambots-meta</artifactId>
      <version>9.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Keycloak's classes need it, and expect their server to provide it. -->
      <groupId>org.jboss.logging</groupId>
      <artifactId>jboss-logging</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>target/boot${boot}</directory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <parameters>true</parameters>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-Xlint:all,-serial,-classfile,-path</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/src/boot${boot}/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <systemPropertyVariables>
            <models.report>${project.build.directory}/report.txt</models.report>
            <generated.report>${project.build.directory}/generated-report.txt</generated.report>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>another-jackson</id>
      <activation>
        <property>
          <name>jackson</name>
        </property>
      </activation>
      <properties>
        <first-bom.group>${jackson.group}</first-bom.group>
        <first-bom.artifact>jackson-bom</first-bom.artifact>
        <first-bom.version>${jackson}</first-bom.version>
      </properties>
    </profile>
    <profile>
      <id>boot3</id>
      <activation>
        <property>
          <name>boot</name>
          <value>3</value>
        </property>
      </activation>
      <properties>
        <spring-boot.version>3.5.16</spring-boot.version>
        <jackson.group>com.fasterxml.jackson</jackson.group>
      </properties>
    </profile>
  </profiles>
</project>
