@echo off
rem Runs sheetmill from the jars in ..\lib. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Djava.awt.headless=true %JAVA_OPTS% -jar "%~dp0..\lib\sheetmill.jar" %*
exit /b %ERRORLEVEL%
