<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of Spring Boot, JUnit and the rest would be imported along with these. -->
  <groupId>dev.binderemu</groupId>
  <artifactId>bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <description>The versions of the Binder Emulator's libraries.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>activity-service</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>aidl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>client-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>driver-client</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>driver-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>driver-insight</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>driver-service</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>framework</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>robolectric</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>protocol</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>service-support</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>servicemanager-service</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>native-bridge</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.binderemu</groupId>
        <artifactId>zygote-service</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- "mvn spotless:apply" looks for the plugin in every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
