<script lang="ts"></script>

<p>
  Until you set a passphrase, anyone who gets hold of this computer can read the cases. Set one under Settings
  before your first real case. It encrypts the cases and their backups, but not the papers that you save.
</p>
<dl>
  <dt>The recovery key</dt>
  <dd>
    It is shown once. Print it, and keep it away from the computer. Without the passphrase or the key, nobody
    can open the cases.
  </dd>
  <dt>Locking</dt>
  <dd>
    Evenhand starts locked. It locks again when you press the padlock, when the computer sleeps, and after 15
    minutes unused, or the time that you choose. Unlocking brings back the same case and step.
  </dd>
  <dt>A case for a colleague</dt>
  <dd>
    “Save under a passphrase…”, in a case’s menu, writes an encrypted file. Choose a passphrase for that file
    alone, and send it another way than the file.
  </dd>
</dl>
