<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes this system's installer from the archive, with a Java runtime cut down from the JDK that runs Maven. -->
<project default="installer">
  <property name="target" location="../../../target"/>
  <property name="work" location="${target}/installer"/>

  <condition property="system" value="mac"><os family="mac"/></condition>
  <condition property="system" value="windows"><os family="windows"/></condition>
  <property name="system" value="linux"/>

  <!-- A Mac refuses a version that begins with 0, so there 0.2.0 is called 2.0. -->
  <loadresource property="version.mac">
    <string value="${version}"/>
    <filterchain><tokenfilter><replaceregex pattern="^0\." replace=""/></tokenfilter></filterchain>
  </loadresource>

  <macrodef name="jpackage">
    <attribute name="version" default="${version}"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <exec executable="${java.home}/bin/jpackage" dir="${basedir}" failonerror="true">
        <arg line="--name Colla --vendor Colla --app-version @{version}"/>
        <arg line="--description 'Follows you through a score and plays the other parts'"/>
        <arguments/>
      </exec>
    </sequential>
  </macrodef>

  <!-- The options are those of launch.sh, and those that 'java -jar' takes from the manifest. -->
  <macrodef name="jpackage-contents">
    <attribute name="version" default="${version}"/>
    <element name="more" implicit="true"/>
    <sequential>
      <jpackage version="@{version}">
        <arg value="--input"/><arg file="${work}/colla-${version}"/>
        <arg value="--runtime-image"/><arg file="${work}/runtime"/>
        <arg line="--main-jar lib/colla.jar --main-class dev.colla.app.desktop.AppMain"/>
        <arg line="--java-options '-XX:+UseSerialGC -Xms96m -Xmn24m -XX:MaxRAMPercentage=60 -XX:-UsePerfData'"/>
        <arg line="--java-options '-XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=0.05 -Djna.platform.library.path='"/>
        <arg line="--java-options --add-exports=java.desktop/com.sun.media.sound=ALL-UNNAMED"/>
        <arg line="--java-options --enable-native-access=ALL-UNNAMED"/>
        <more/>
      </jpackage>
    </sequential>
  </macrodef>

  <property name="file.types" value="--file-associations files/musicxml.properties
      --file-associations files/mxl.properties --file-associations files/midi.properties"/>

  <target name="installer">
    <delete dir="${work}"/>
    <unzip src="${target}/colla-${version}.zip" dest="${work}"/>
    <chmod file="${work}/colla-${version}/bin/colla" perm="755"/>
    <!-- jdk.charsets reads scores in Asian encodings, and jdk.crypto.ec and keytool are for an encrypted page.
         The installer packs the runtime better than jlink would. -->
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.desktop,java.logging,java.management,java.naming,java.net.http,java.sql"/>
      <arg line="--add-modules jdk.charsets,jdk.crypto.ec,jdk.unsupported"/>
      <arg line="--strip-debug --no-header-files --no-man-pages --output"/>
      <arg file="${work}/runtime"/>
    </exec>
    <antcall target="${system}"/>
  </target>

  <target name="linux">
    <jpackage-contents>
      <arg line="--type app-image --icon colla.png --dest"/><arg file="${work}"/>
    </jpackage-contents>
    <copy todir="${work}/Colla/lib"><fileset dir="linux" includes="colla.desktop colla-types.xml"/></copy>
    <copy file="linux/colla" todir="${work}/Colla/bin"/>
    <chmod file="${work}/Colla/bin/colla" perm="755"/>
    <jpackage>
      <arg line="--type deb --resource-dir linux --license-file ../../../../LICENSE"/>
      <arg line="--linux-app-category sound --linux-package-deps libfontconfig1,xdg-utils"/>
      <arg value="--app-image"/><arg file="${work}/Colla"/>
      <arg value="--dest"/><arg file="${target}"/>
    </jpackage>
  </target>

  <target name="mac">
    <jpackage-contents version="${version.mac}">
      <arg line="--type dmg --icon colla.icns --mac-package-identifier dev.colla.app ${file.types}"/>
      <arg value="--dest"/><arg file="${target}"/>
    </jpackage-contents>
  </target>

  <!-- For one user, so that it needs no administrator. The usual folder would be the cache's. The UUID makes a later
       version replace this one, and must never change. -->
  <target name="windows">
    <jpackage-contents>
      <arg line="--type msi --icon colla.ico --win-menu --win-menu-group Colla --win-shortcut ${file.types}"/>
      <arg line="--win-per-user-install --install-dir Programs\Colla"/>
      <arg line="--win-upgrade-uuid 75caa7f3-acea-4158-aad1-324b56adac0d"/>
      <arg value="--dest"/><arg file="${target}"/>
    </jpackage-contents>
  </target>
</project>
