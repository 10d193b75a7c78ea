@echo off
rem Runs BlockGC. JAVA_HOME chooses the Java; JAVA_OPTS adds to its flags or overrides them, as in -Xmx8g.
setlocal DisableDelayedExpansion

set "JAVA="
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if not exist "%JAVA%" (
  echo Error: BlockGC needs Java 17 or later. Install it, or set JAVA_HOME to where it is. 1>&2
  exit /b 1
)

"%JAVA%" -XX:MaxRAMPercentage=75 -XX:-UsePerfData -XX:+UseParallelGC -XX:GCTimeRatio=4 -XX:NewRatio=7 -XX:FreqInlineSize=60 -XX:InlineSmallCode=800 -Djava.awt.headless=true %JAVA_OPTS% -jar "%~dp0..\lib\blockgc-cli.jar" %*
exit /b %ERRORLEVEL%
