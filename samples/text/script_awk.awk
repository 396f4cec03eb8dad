#!/usr/bin/awk -f

exit
