@echo off
rem Runs mdpm. JAVA_HOME chooses the Java, and JAVA_OPTS gives it options such as -Xmx8g.
setlocal DisableDelayedExpansion
call :findFolder

set "MDPM_JAVA=java.exe"
if defined JAVA_HOME set "MDPM_JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem Java 8 calls itself 1.8, so it counts as 1.
set "MDPM_MAJOR="
for /f "tokens=2,4 delims=.-+ " %%u in ('call "%MDPM_JAVA%" -fullversion 2^>^&1') do if "%%u"=="full" set "MDPM_MAJOR=%%v"
if not defined MDPM_MAJOR goto noJava
set "MDPM_MAJOR=%MDPM_MAJOR:"=%"
if %MDPM_MAJOR% LSS 17 goto noJava

set "MDPM_OPTIONS=-XX:MaxRAMPercentage=75 -Xlog:disable -Xlog:all=warning:stderr"
rem The options of the optimising compiler are those of the shell launcher, which says why.
set "MDPM_OPTIONS=%MDPM_OPTIONS% -XX:Tier4InvocationThreshold=400000 -XX:Tier4MinInvocationThreshold=10"
set "MDPM_OPTIONS=%MDPM_OPTIONS% -XX:Tier4CompileThreshold=400000 -XX:Tier4BackEdgeThreshold=4000000"
set "MDPM_OPTIONS=%MDPM_OPTIONS% -XX:LoopOptsCount=5 -XX:LoopUnrollLimit=0 -XX:FreqInlineSize=100"
rem Cmd cannot tell whether the output goes to the terminal, so Java is left to look.
set "MDPM_OPTIONS=%MDPM_OPTIONS% -Dmdpm.outputOnTerminal=unknown"
if %MDPM_MAJOR% GEQ 24 set "MDPM_OPTIONS=%MDPM_OPTIONS% --sun-misc-unsafe-memory-access=allow"

rem The output is UTF-8. Without its own input, chcp would swallow the language server's.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "MDPM_PAGE=%%p"
chcp 65001 <nul >nul 2>&1
"%MDPM_JAVA%" %MDPM_OPTIONS% %JAVA_OPTS% -jar "%MDPM_BIN%..\lib\mdpm.jar" %*
set "MDPM_STATUS=%ERRORLEVEL%"
if defined MDPM_PAGE chcp %MDPM_PAGE% <nul >nul 2>&1
exit /b %MDPM_STATUS%

:noJava
>&2 echo mdpm: no Java 17 or newer was found: install a JDK and set JAVA_HOME to it
exit /b 2

rem Outside a subroutine this gives the current folder, if mdpm is called in quotes through PATH.
:findFolder
set "MDPM_BIN=%~dp0"
exit /b
