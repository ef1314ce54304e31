@echo off
rem Runs sheetmill from this checkout, building it first if it is missing or stale. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "SHEETMILL_HOME=%~dp0"
set "TARGET=%~dp0pipeline\target"

if not exist "%TARGET%\lib\sheetmill.jar" goto build
if not exist "%TARGET%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SHEETMILL_HOME; $built = (Get-Item pipeline\target\built).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem renderers\src\main, pipeline\src\main -Recurse); if ($sources.Where({ $_.LastWriteTime -gt $built })) { exit 1 }"
if not errorlevel 1 goto run

:build
echo sheetmill: building... 1>&2
if exist "%TARGET%\lib" rmdir /s /q "%TARGET%\lib"
call mvn -B -q -f "%SHEETMILL_HOME%pom.xml" -Dmaven.test.skip=true -DskipArchive -pl pipeline -am package 1>&2
if errorlevel 1 exit /b 1
echo built> "%TARGET%\built"

:run
"%TARGET%\bin\sheetmill.cmd" %*
