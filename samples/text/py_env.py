#!/usr/bin/env python3

exit
