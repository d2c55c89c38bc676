<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dev.binderemu.examples.app">
  <application>
    <service android:name=".ClientService" android:exported="false"/>
    <service android:name=".CounterService" android:exported="false" android:process=":remote"/>
  </application>
</manifest>
