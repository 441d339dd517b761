@echo off
rem Runs Colla from an unpacked archive. Put this folder on your PATH.
setlocal DisableDelayedExpansion
rem In the installed app, the archive lies beside a Java of its own.
if exist "%~dp0..\Colla.cfg" set "JAVA_HOME=%~dp0..\..\runtime"
call "%~dp0..\lib\find-java.cmd" || exit /b 1
"%COLLA_JAVA%" %COLLA_FLAGS% %COLLA_JAVA_OPTIONS% -jar "%~dp0..\lib\colla.jar" %*
exit /b %ERRORLEVEL%
