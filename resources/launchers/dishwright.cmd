@echo off
rem With a command this is Dishwright's command line. With nothing, or with files, it opens the window.
rem Packaging fills in the commands and the two paths.
setlocal DisableDelayedExpansion
set "ELECTRON_RUN_AS_NODE="
set "here=%~dp0"

rem The first argument that is not one of Chromium's switches decides.
:next
if "%~1"=="" goto window
for %%c in (@COMMANDS@ --help --version) do if "%~1"=="%%c" goto command
set "argument=%~1"
if not "%argument:~0,2%"=="--" goto word
shift
goto next

:word
if not "%~x1"=="" goto window
if exist "%~1\" goto command
if exist "%~1" goto window

:command
"%here%@APP@\node_modules\node\bin\node.exe" --min-semi-space-size=16 "%here%@APP@\out\main\cli.cjs" %*
exit /b %errorlevel%

:window
start "" "%here%@WINDOW@" %*
