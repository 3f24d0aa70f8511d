@echo off
rem Runs an installed Teampact. Give Java options in TEAMPACT_JAVA_OPTS, for example -Xmx8g.
setlocal DisableDelayedExpansion

rem The dot keeps the folder's last backslash from escaping a closing quote.
set "TEAMPACT_HOME=%~dp0."
set "TEAMPACT_JAVA=java.exe"
if defined JAVA_HOME set "TEAMPACT_JAVA=%JAVA_HOME:"=%\bin\java.exe"

"%TEAMPACT_JAVA%" -version >nul 2>&1
if errorlevel 1 goto missing

rem Teampact writes UTF-8.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "TEAMPACT_PAGE=%%p"
chcp 65001 <nul >nul

"%TEAMPACT_JAVA%" -Xlog:disable -Xlog:all=error:stderr -XX:-UsePerfData -XX:MaxRAMPercentage=50 "-Dteampact.home=%TEAMPACT_HOME%" %TEAMPACT_JAVA_OPTS% -cp "%TEAMPACT_HOME%\lib\*" org.teampact.runner.cli.Main %*
set "TEAMPACT_STATUS=%ERRORLEVEL%"

chcp %TEAMPACT_PAGE% <nul >nul
exit /b %TEAMPACT_STATUS%

:missing
echo teampact: Java is missing. Install Java 17 or newer and put it on the PATH, or set JAVA_HOME. 1>&2
exit /b 1
