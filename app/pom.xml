<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.colla</groupId>
    <artifactId>colla</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>colla-app</artifactId>
  <description>The command line, the rehearsal page and reports.</description>

  <properties>
    <runnable.jar>colla.jar</runnable.jar>
    <runnable.class>dev.colla.app.Main</runnable.class>
    <!-- These tests play in real time, and so mostly wait. The slowest, the page's, come late in the alphabet. -->
    <test.forks>4</test.forks>
    <surefire.runOrder>reversealphabetical</surefire.runOrder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.colla</groupId>
      <artifactId>colla-devices</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.colla</groupId>
      <artifactId>colla-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
      <version>2.2.2</version>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
    </dependency>
    <!-- Javalin and Jetty log through SLF4J. Colla reports its own failures, in one line. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.build.directory}/notation/resources</directory>
        <targetPath>dev/colla/app/page/notation</targetPath>
      </resource>
      <resource>
        <directory>${project.build.directory}/page-synth/resources</directory>
        <targetPath>dev/colla/app/page/sound</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../analysis/src/fixtures/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Ant's exec is used because it can go on where there is no Node. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>fetch-notation</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <exec executable="node" dir="${project.basedir}" failifexecutionfails="false">
                  <arg value="src/build/fetch.cjs"/>
                  <arg value="src/build/engraver.json"/>
                  <arg value="target/notation"/>
                </exec>
                <exec executable="node" dir="${project.basedir}" failifexecutionfails="false">
                  <arg line="src/build/fetch.cjs src/build/page-synth.json target/page-synth"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The front end's types, lint and format: checked where there is Node, and required when CI=true. -->
    <profile>
      <id>front-end-checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>check-front-end</id>
                <phase>verify</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <property environment="env"/>
                    <exec executable="node" dir="${project.basedir}" failonerror="true" failifexecutionfails="${env.CI}">
                      <arg value="src/build/check.js"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
