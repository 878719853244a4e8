using ReconstructionSuite.Engine.Structure.Actions;

namespace ReconstructionSuite.Services.Concrete.Frames.Spans;

/// <summary>The envelope of some diagrams along a span. Places are measured from the face at its start, m.</summary>
internal sealed class SpanForces
{
    private readonly double[] _places;
    private readonly ForceEnvelope[] _envelopes;

    public SpanForces(double[] places, IEnumerable<MemberDiagram> diagrams)
    {
        (_places, _envelopes) = (places, Array.ConvertAll(places, _ => new ForceEnvelope()));
        foreach (var (name, _, forces, _) in diagrams)
        {
            for (var i = 0; i < places.Length; i++)
            {
                _envelopes[i].Add(name, forces[i]);
                if (i == 0 || places[i] - places[i - 1] < 1e-4) continue;

                // The top of the parabola between two stations goes to the nearer one.
                var step = places[i] - places[i - 1];
                var load = (forces[i - 1].Vz - forces[i].Vz) / step;
                var slope = (forces[i].My - forces[i - 1].My) / step + load * step / 2;
                if (slope <= 0 || slope >= load * step) continue;

                var nearer = slope < load * step / 2 ? i - 1 : i;
                _envelopes[nearer].Add(name, forces[nearer] with { My = forces[i - 1].My + slope * slope / (2 * load) });
            }
        }
    }

    public ForceEnvelope this[int station] => _envelopes[station];

    public ForceEnvelope Over(double from, double to)
    {
        var envelope = new ForceEnvelope();
        for (var i = 1; i < _places.Length; i++)
        {
            var (start, end) = (_places[i - 1], _places[i]);
            if (end < from || start > to) continue;

            envelope.Add(_envelopes[i - 1], _envelopes[i], start >= from ? 0 : (from - start) / (end - start));
            envelope.Add(_envelopes[i - 1], _envelopes[i], end <= to ? 1 : (to - start) / (end - start));
        }

        return envelope;
    }
}
