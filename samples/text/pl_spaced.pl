#! /usr/bin/perl -w

exit
