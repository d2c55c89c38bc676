package dev.binderemu.system.aidl.modern;

import dev.binderemu.system.aidl.modern.Box;
import dev.binderemu.system.aidl.modern.Shape;

@Descriptor("example.Renamed")
@JavaDefault
@JavaDelegator
@SensitiveData
interface IModern {
    @Backing(type="long")
    @JavaDerive(toString=true)
    enum Unit { METRE = 1L << 40, FOOT }

    oneway interface IObserver {
        void onUnit(Unit unit);
    }

    Unit convert(Unit unit, in Unit[] others) = 10;
    int[2][2] transpose(in int[2][2] given, out Shape[1] shapes, inout IObserver[1] observers) = 11;
    Map<String, Map<String, int[]>> nest(in Map<String, Shape> given, inout Map<String, List<String>> names) = 12;
    List<IObserver> observers(in IObserver[] given, out IObserver[] copy, out List<IObserver> list) = 13;
    List<Box<int, String>> boxes(in Box<int, String> given, out Box<int, String> copy, out Box<long, Unit>[] all) = 14;
    oneway void poke(IObserver observer) = 15;
    @PropagateAllowBlocking IBinder fill(out byte[] buffer) = 16;
    void fillAll(out byte[] bytes, out char[] chars, out Unit[] units, out Shape[] shapes, out IBinder[] binders) = 17;
}
