@echo off
rem Starts Lattice Workbench: the command line for a command or an option, the window for anything else.
rem LBW_JAVA_OPTS adds options for the JVM, and overrides those chosen here.
setlocal
set "home=%~dp0"
set "home=%home:~0,-1%"

set "java="
for %%J in (java.exe) do set "java=%%~$PATH:J"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if exist "%home%\jre\bin\java.exe" set "java=%home%\jre\bin\java.exe"
if not defined java goto no_java
"%java%" -version 2>&1 | findstr /r /c:"version .2[5-9]" /c:"version .[3-9][0-9]" >nul || goto no_java

for %%F in ("%home%\plugins\org.lbw.launcher_*.jar") do set "launcher=%%~F"
for %%F in ("%home%\plugins\org.eclipse.osgi_*.jar") do set "framework=%%~F"
for %%F in ("%home%\plugins\org.eclipse.equinox.launcher_*.jar") do set "equinox=%%~F"
set options=-Xms32m -XX:MaxDirectMemorySize=1024t --enable-native-access=ALL-UNNAMED
set options=%options% --sun-misc-unsafe-memory-access=allow --add-exports=java.base/jdk.internal.module=ALL-UNNAMED
set options=%options% -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0

set "workspace=%USERPROFILE%\lbw-workspace"
if "%~1"=="" goto workbench
if "%~1"=="-data" goto other_workspace
if "%~1"=="-clean" goto workbench
if "%~1"=="-consoleLog" goto workbench
if not "%~x1"=="" if exist "%~1" goto workbench

"%java%" %options% "-Dlbw.home=%home%" -Djava.awt.headless=true %LBW_JAVA_OPTS% -cp "%launcher%;%framework%" org.lbw.launcher.internal.Headless %*
exit /b %errorlevel%

:other_workspace
if "%~2"=="" goto no_workspace
set "workspace=%~2"
shift
shift

:workbench
set arguments=
:next_argument
if "%~1"=="" goto start
if exist "%~1" set arguments=%arguments% -lbw.open "%~f1"
if not exist "%~1" set arguments=%arguments% %1
shift
goto next_argument

:start
"%java%" %options% "-Dlbw.home=%home%" %LBW_JAVA_OPTS% -cp "%launcher%;%equinox%" org.lbw.launcher.internal.Workbench -data "%workspace%" %arguments%
exit /b %errorlevel%

:no_workspace
echo lbw: -data needs a folder: lbw -data WORKSPACE [FILE] 1>&2
exit /b 2

:no_java
echo lbw: found no Java 25. Install it, or set JAVA_HOME to its folder. 1>&2
exit /b 1
