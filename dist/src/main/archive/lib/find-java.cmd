@echo off
rem Sets COLLA_JAVA and COLLA_FLAGS, or says why not. Called by bin\colla.cmd and by the checkout's colla.cmd.
if defined JAVA_HOME goto home
set "COLLA_JAVA=java.exe"
where /q java.exe && goto check
echo colla: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1

:home
set "COLLA_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%COLLA_JAVA%" goto check
echo colla: JAVA_HOME has no bin\java.exe; point it at Java 17 or later, or unset it 1>&2
exit /b 1

:check
rem The dots stand for quotation marks and spaces. Java 8 calls itself 1.8.
"%COLLA_JAVA%" -version 2>&1 | findstr /r "version..1[7-9] version..[2-9][0-9]" >nul && goto found
echo colla: this Java is too old or does not run; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 1

:found
rem docs\performance.md gives the reasons for the options.
set "COLLA_FLAGS=-XX:+UseSerialGC -Xms96m -Xmn24m -XX:MaxRAMPercentage=60 -XX:-UsePerfData -XX:TieredStopAtLevel=1 -Xlog:disable"
exit /b 0
