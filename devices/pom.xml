<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.colla</groupId>
    <artifactId>colla</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>colla-devices</artifactId>
  <description>MIDI ports and byte streams, the built-in synth, WAV rendering and the recorder.</description>

  <dependencies>
    <dependency>
      <groupId>dev.colla</groupId>
      <artifactId>colla-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>uk.co.xfactory-librarians</groupId>
      <artifactId>coremidi4j</artifactId>
      <version>1.6</version>
    </dependency>
    <dependency>
      <groupId>org.jcraft</groupId>
      <artifactId>jorbis</artifactId>
      <version>0.0.17</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.build.directory}/bank/resources</directory>
        <targetPath>dev/colla/device/bank</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- Ant's exec is used because it can go on where there is no Node. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>fetch-bank</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <exec executable="node" dir="${project.basedir}" failifexecutionfails="false">
                  <arg value="../app/src/build/fetch.cjs"/>
                  <arg value="src/build/packages.json"/>
                  <arg value="target/bank"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
