<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.binderemu</groupId>
    <artifactId>binder-emulator</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>system-tests</artifactId>
  <description>Tests of the whole product, and the rules that hold the modules apart.</description>

  <dependencies>
    <dependency>
      <groupId>dev.binderemu</groupId>
      <artifactId>aidl</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.binderemu</groupId>
      <artifactId>driver-service</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.binderemu</groupId>
      <artifactId>runtime</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.binderemu</groupId>
      <artifactId>servicemanager-service</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.binderemu</groupId>
      <artifactId>zygote-service</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit6</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.binderemu</groupId>
        <artifactId>aidl-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>versioned</id>
            <goals>
              <goal>test-compile</goal>
            </goals>
            <configuration>
              <testSourceDirectory>src/test/aidl-versioned</testSourceDirectory>
              <testOutputDirectory>${project.build.directory}/generated-test-sources/aidl-versioned</testOutputDirectory>
              <interfaceVersion>3</interfaceVersion>
              <interfaceHash>c0ffee</interfaceHash>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
