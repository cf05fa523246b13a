@echo off
rem Does on Windows what mvnw does elsewhere. The download needs curl, certutil and tar, which come with Windows 10.
setlocal

for /f "tokens=1-4 delims=. " %%a in ('mvn -B --version 2^>nul') do if "%%a %%b"=="Apache Maven" set /a "installed=100*%%c+%%d"
if not defined installed goto pinned
if %installed% LSS 308 goto pinned
call mvn %*
exit /b %errorlevel%

:pinned
for /f "usebackq tokens=1,2 delims==" %%a in ("%~dp0.mvn\wrapper\maven.properties") do set "pinned_%%a=%%b"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
if not defined MVNW_ARCHIVE set "MVNW_ARCHIVE=https://archive.apache.org/dist"
set "maven=%MAVEN_USER_HOME%\wrapper\apache-maven-%pinned_version%"
if exist "%maven%\bin\mvn.cmd" goto run

set "url=%MVNW_ARCHIVE%/maven/maven-3/%pinned_version%/binaries/apache-maven-%pinned_version%-bin.tar.gz"
set "work=%MAVEN_USER_HOME%\wrapper\download.%RANDOM%"
mkdir "%work%"
echo Downloading %url% 1>&2
call curl -fsSL -o "%work%\maven.tar.gz" "%url%"
if errorlevel 1 goto failed
call certutil -hashfile "%work%\maven.tar.gz" SHA512 >"%work%\hash.txt"
set "matches="
for /f "usebackq" %%a in ("%work%\hash.txt") do if /i "%%a"=="%pinned_sha512%" set "matches=yes"
if defined matches goto unpack
echo The download's SHA-512 is not the pinned one, so it was discarded. 1>&2
goto failed

:unpack
call tar -xzf "%work%\maven.tar.gz" -C "%work%"
if errorlevel 1 goto failed
move "%work%\apache-maven-%pinned_version%" "%maven%" >nul
rmdir /s /q "%work%"

:run
call "%maven%\bin\mvn.cmd" %*
exit /b %errorlevel%

:failed
rmdir /s /q "%work%"
exit /b 1
