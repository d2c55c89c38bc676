package dev.binderemu.robolectric.internal.sandbox;

import org.robolectric.annotation.Implements;

/** Takes the place of Robolectric's shadow, which delivers every result in the sender's own process. */
@Implements(className = "android.os.ResultReceiver")
public class DeviceResultReceiverShadow {}
