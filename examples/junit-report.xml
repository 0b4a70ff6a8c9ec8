<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented data. -->
<testsuite name="smoke" tests="3" failures="0" errors="0" skipped="1" timestamp="2026-03-02T09:00:00Z">
  <testcase classname="smoke" name="starts" time="1.20"/>
  <testcase classname="smoke" name="fails_over" time="4.85"/>
  <testcase classname="smoke" name="needs_hardware"><skipped/></testcase>
</testsuite>
