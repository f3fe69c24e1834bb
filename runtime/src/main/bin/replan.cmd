@echo off
rem Runs Replan on the Java in JAVA_HOME, or else on the PATH. REPLAN_OPTS adds JVM options, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:InlineSmallCode=500 -XX:FreqInlineSize=80 -XX:-UsePerfData -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow %REPLAN_OPTS% -jar "%~dp0..\lib\replan.jar" %*
exit /b %ERRORLEVEL%
