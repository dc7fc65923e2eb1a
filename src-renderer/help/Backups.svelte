<script lang="ts"></script>

<p>There is no Save button. Each change is stored at once, on this computer alone.</p>
<dl>
  <dt>Backups</dt>
  <dd>
    If anything has changed, one is made every ten minutes, when you hand over the screen and when you quit.
    The latest 10 are kept, and the last of each of your latest 14 days of work.
  </dd>
  <dt>Restoring</dt>
  <dd>
    “Backups…”, in the File menu, shows which cases each backup holds. Restoring one replaces all your cases,
    settings and kept wording. To undo that, restore the backup marked “Before a restore”.
  </dd>
  <dt>If the computer is lost</dt>
  <dd>
    The backups are on the same disk, so they go with it. Keep a copy of each case elsewhere: choose “Save
    under a passphrase…” in its menu.
  </dd>
  <dt>Deleting</dt>
  <dd>
    A deleted case waits under “Deleted cases…”, where you can bring it back. Deleting it for good also takes
    it out of the backups, but not out of files that you saved.
  </dd>
</dl>
