#!/usr/bin/env php

exit
