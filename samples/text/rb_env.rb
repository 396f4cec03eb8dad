#!/usr/bin/env ruby

exit
