<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dev.binderemu.examples.notes">
  <application>
    <service android:name=".NotesService" android:process=":remote" />
  </application>
</manifest>
