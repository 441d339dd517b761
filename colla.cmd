@echo off
rem Runs Colla from a checkout on Windows, and builds it first when the jar is missing or older than its sources.
setlocal DisableDelayedExpansion
set "COLLA_JAR=%~dp0app\target\colla.jar"
call "%~dp0dist\src\main\archive\lib\find-java.cmd" || exit /b 1

if not exist "%COLLA_JAR%" goto build
"%COLLA_JAVA%" -XX:TieredStopAtLevel=1 -cp "%COLLA_JAR%" dev.colla.app.launch.Freshness "%~dp0." 2>nul && goto run

:build
where /q mvn && goto maven
echo colla: Maven is needed to build Colla; install it and try again 1>&2
exit /b 1

:maven
echo colla: building, which takes a moment the first time 1>&2
pushd "%~dp0."
call mvn -B -q -Dquick -Dmaven.test.skip -pl app -am package 1>&2 <nul
set "COLLA_BUILT=%ERRORLEVEL%"
popd
if "%COLLA_BUILT%"=="0" goto run
echo colla: the build failed; see above 1>&2
exit /b 1

:run
"%COLLA_JAVA%" %COLLA_FLAGS% %COLLA_JAVA_OPTIONS% -jar "%COLLA_JAR%" %*
exit /b %ERRORLEVEL%
