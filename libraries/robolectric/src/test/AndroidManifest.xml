<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dev.binderemu.robolectric.app">
  <application android:name=".ProbeApplication">
    <service android:name=".ProbeService" android:process=":remote"/>
    <service android:name=".EchoService" android:process=":remote"/>
    <service android:name=".WorkService" android:process=":remote"/>
    <service android:name=".MainProcessService"/>
  </application>
</manifest>
