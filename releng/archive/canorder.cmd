@echo off
rem Starts the Canorder product in this folder, which may be read-only.
rem docs\install.md lists the variables that it reads.
setlocal DisableDelayedExpansion
set "co_home=%~dp0."
set "co_bin="
if defined JAVA_HOME set "co_bin=%JAVA_HOME:"=%\bin\"

rem Nothing but files, or nothing at all, opens the workbench. Any other word is for the command line.
set "co_workbench=true"
set "co_absent="
:next_argument
if "%~1"=="" goto check_java
set "co_file="
for %%e in (.inventory .run .csv .xlsx .xlsm .xls) do if /i "%~x1"=="%%e" set "co_file=true"
if not defined co_file set "co_workbench="
if not defined co_file goto check_java
if not exist "%~1" set "co_absent=%~1"
shift
goto next_argument

:check_java
set "co_lack=found none on the PATH"
if defined JAVA_HOME set "co_lack=found none in JAVA_HOME"
"%co_bin%java.exe" -fullversion >nul 2>&1
if errorlevel 1 goto lack_java
set "co_major=0"
for /f "usebackq tokens=4" %%v in (`call "%co_bin%java.exe" -fullversion 2^>^&1`) do set "co_version=%%~v"
for /f "delims=.+-" %%m in ("%co_version%") do set "co_major=%%m"
set "co_lack=found version %co_version%"
if %co_major% LSS 17 goto lack_java

pushd "%co_home%\plugins"
for %%j in (org.canorder.launcher_*.jar) do set "co_launcher=%%~nj"
for %%j in (org.eclipse.osgi_*.jar) do set "co_framework=%%~nj"
popd
set "co_classpath=%co_home%\plugins\%co_launcher%.jar;%co_home%\plugins\%co_framework%.jar"

rem One cache for each build and each place that it runs from.
set "co_caches=%LOCALAPPDATA%\Canorder"
if defined CANORDER_CACHE set "co_caches=%CANORDER_CACHE%"
set "co_place=%co_home::=%"
set "co_cache=%co_caches%\%co_place:\=-%%co_launcher:org.canorder.launcher=%"

rem The JVM's own messages must stay off standard output, which holds results only.
set "co_options=-XX:+IgnoreUnrecognizedVMOptions -XX:+DisplayVMOutputToStderr -Xlog:disable -Djava.awt.headless=true"
if not defined co_workbench goto command_line

if defined co_absent goto lack_file
start "Canorder" "%co_bin%javaw.exe" %co_options% --enable-native-access=ALL-UNNAMED %JAVA_OPTS% "-Dcanorder.home=%co_home%" "-Dcanorder.cache=%co_cache%" -cp "%co_classpath%" org.canorder.launcher.WorkbenchLauncher %*
exit /b 0

:command_line
rem Canorder writes UTF-8. The console gets its own code page back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "co_page=%%p"
chcp 65001 >nul <nul
"%co_bin%java.exe" %co_options% %JAVA_OPTS% "-Dcanorder.home=%co_home%" "-Dcanorder.cache=%co_cache%" -cp "%co_classpath%" org.canorder.launcher.Launcher %*
set "co_code=%errorlevel%"
chcp %co_page% >nul <nul
exit /b %co_code%

:lack_file
>&2 echo There is no file "%co_absent%".
exit /b 2

:lack_java
>&2 echo Canorder needs Java 17 or newer, and %co_lack%. Install it (Eclipse Temurin, 64-bit), or set JAVA_HOME to its folder.
rem After a double click the window would close unread.
if defined co_workbench pause >&2
exit /b 1
