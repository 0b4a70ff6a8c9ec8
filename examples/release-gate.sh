#!/bin/sh
# A CI job's last step. Each run of the test suite is one trial of the build, and the release waits for acceptance.
# Usage: release-gate.sh CAMPAIGN REPORT.xml
# CAMPAIGN_DB must name a database that outlives the job.
set -eu
campaign import "$1" "$2" --per run --object build
campaign status "$1" --check
