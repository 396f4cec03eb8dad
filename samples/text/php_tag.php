<?php echo 1; ?>
<html></html>
