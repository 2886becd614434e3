@echo off
rem Runs Tessera on Windows, with the flags of bin/tessera. See docs/install.md.
setlocal DisableDelayedExpansion
set "TESSERA_ROOT=%~dp0.."

set "TESSERA_JAVA=java.exe"
if defined JAVA_HOME set "TESSERA_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%TESSERA_JAVA%" goto run
if not defined JAVA_HOME for %%J in (java.exe) do if not "%%~$PATH:J"=="" goto run
echo tessera: no Java was found; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 1

:run
rem The JVM refuses two collectors, so ours is left out if the user has named one.
set TESSERA_COLLECTOR="@%TESSERA_ROOT%\config\collector.options"
set "TESSERA_GIVEN=x %TESSERA_JAVA_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% %_JAVA_OPTIONS%"
set "TESSERA_GIVEN=%TESSERA_GIVEN:"=%"
if not "%TESSERA_GIVEN:+UseSerialGC=%"=="%TESSERA_GIVEN%" set TESSERA_COLLECTOR=
if not "%TESSERA_GIVEN:+UseG1GC=%"=="%TESSERA_GIVEN%" set TESSERA_COLLECTOR=
if not "%TESSERA_GIVEN:+UseZGC=%"=="%TESSERA_GIVEN%" set TESSERA_COLLECTOR=
if not "%TESSERA_GIVEN:+UseShenandoahGC=%"=="%TESSERA_GIVEN%" set TESSERA_COLLECTOR=
if not "%TESSERA_GIVEN:+UseEpsilonGC=%"=="%TESSERA_GIVEN%" set TESSERA_COLLECTOR=

"%TESSERA_JAVA%" "@%TESSERA_ROOT%\config\jvm.options" %TESSERA_COLLECTOR% %TESSERA_JAVA_OPTS% -jar "%TESSERA_ROOT%\lib\tessera.jar" %*
exit /b %ERRORLEVEL%
