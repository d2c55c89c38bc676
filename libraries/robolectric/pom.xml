<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.binderemu</groupId>
    <artifactId>binder-emulator</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>robolectric</artifactId>
  <description>Runs Robolectric tests on a device, with real processes, Parcels and failures.</description>

  <properties>
    <sdk.folder>${project.build.directory}/sdks</sdk.folder>
    <sdk.levels>34</sdk.levels>
  </properties>

  <dependencies>
    <!-- Both sides of the bridge are compiled against our android.*, which has the SDK's signatures. It comes first. -->
    <dependency>
      <groupId>dev.binderemu</groupId>
      <artifactId>testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>robolectric</artifactId>
      <version>${robolectric.version}</version>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
    </dependency>

    <dependency>
      <groupId>dev.binderemu</groupId>
      <artifactId>runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.binderemu</groupId>
      <artifactId>framework</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>android-all</artifactId>
      <version>${android-14.version}</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.binderemu</groupId>
        <artifactId>aidl-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>sdk-34</id>
            <phase>process-test-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifact>org.robolectric:android-all-instrumented:${android-14.version}-i7</artifact>
            </configuration>
          </execution>
        </executions>
        <configuration>
          <outputDirectory>${sdk.folder}</outputDirectory>
          <skip>${maven.test.skip}</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <binder.manifest>src/test/AndroidManifest.xml</binder.manifest>
            <robolectric.offline>true</robolectric.offline>
            <robolectric.dependency.dir>${sdk.folder}</robolectric.dependency.dir>
            <robolectric.enabledSdks>${sdk.levels}</robolectric.enabledSdks>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>ci</id>
      <activation>
        <property>
          <name>binder.ci</name>
          <value>true</value>
        </property>
      </activation>
      <properties>
        <sdk.levels>34,35</sdk.levels>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>sdk-35</id>
                <phase>process-test-resources</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <artifact>org.robolectric:android-all-instrumented:15-robolectric-14663667-2-i7</artifact>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
