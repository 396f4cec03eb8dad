#!/bin/bash -e

exit
