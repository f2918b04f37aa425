@echo off
rem Double-click to start mechbank. The first start installs it, and needs the internet.
cd /d "%~dp0"
set "python="
python -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>&1 && set "python=python"
py -3 -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>&1 && set "python=py -3"
if not defined python goto no_python
if not exist run.py goto not_unpacked
%python% run.py || pause
exit /b

:no_python
chcp 65001 >nul
echo Потрібен Python 3.11 або новіший. Установіть його зі сторінки, що відкриється, і запустіть цей файл знову.
echo mechbank needs Python 3.11 or newer. Install it from the page that opens, and start this file again.
start "" https://www.python.org/downloads/
pause
exit /b 1

:not_unpacked
chcp 65001 >nul
echo Спершу розпакуйте весь архів, а тоді запустіть цей файл із розпакованої папки.
echo Unpack the whole zip first, and start this file from the unpacked folder.
pause
exit /b 1
