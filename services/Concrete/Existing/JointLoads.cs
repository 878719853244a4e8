using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Existing.Frames;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>The forces on one panel of an existing joint, in a linear analysis.</summary>
internal sealed class JointLoads
{
    private readonly JointPanel _panel;
    private readonly Forces _gravity;
    private readonly Lazy<Forces[]> _shakings;

    public JointLoads(ConcreteBuilding building, JointPanel panel, Func<ModelMember, MemberActions> actions)
    {
        _panel = panel;
        _gravity = Collect(
            building.Actions.Combinations(CombinationKind.QuasiPermanent).First().Name, (member, atStart) => actions(member).Gravity.Forces[atStart ? 0 : ^1]);

        // The modes' peak of the axial force has no sure sign against that of the moments.
        double[] senses = building.Analysis.Method == AnalysisMethod.LateralForce ? [1] : [1, -1];
        _shakings = new(() =>
        [
            .. from earthquake in DesignActions.Earthquakes
               let forces = Collect(earthquake.Name, (member, atStart) => AtFace(building, earthquake, member, atStart))
               from sense in senses
               select forces with { N = sense * forces.N },
        ]);
    }

    /// <summary>The limit on the strut is one of the seismic situation, so the loads are those that go with the earthquake.</summary>
    public Trial Gravity()
    {
        var shear = _panel.Shear(_gravity.Moments, _gravity.ColumnShear);
        var stresses = _panel.Stresses(_gravity.N, shear);
        return new(ExistingChecks.JointLoad, _panel.Joint, _gravity.Combination, stresses.Compression, stresses.CompressionLimit, () =>
            _panel.CompressionWorking(_gravity.N, shear));
    }

    public Trial[] Seismic(double factor)
    {
        Span<double> moments = stackalloc double[_gravity.Moments.Length];
        var (pulled, pressed) = (default(Stressed), default(Stressed));
        foreach (var shaking in _shakings.Value)
        {
            for (var i = 0; i < moments.Length; i++) moments[i] = _gravity.Moments[i] + factor * shaking.Moments[i];

            // Once the beams yield, the shear of the column stops growing with them, and so stops relieving the panel.
            var (pull, elastic) = (_panel.Pull(moments), _panel.Pull(moments, yielding: false));
            var relief = (_gravity.ColumnShear + factor * shaking.ColumnShear) * (pull < elastic ? pull / elastic : 1);
            var (axialForce, shear) = (_gravity.N + factor * shaking.N, _panel.Shear(moments, relief));
            var stresses = _panel.Stresses(axialForce, shear);
            if (pulled.Combination is null || stresses.Tension > pulled.Stress) pulled = new(shaking.Combination, axialForce, shear, stresses.Tension);
            if (pressed.Combination is null || stresses.Compression > pressed.Stress)
            {
                pressed = new(shaking.Combination, axialForce, shear, stresses.Compression);
            }
        }

        var limits = _panel.Stresses(0, 0);
        return
        [
            new(ExistingChecks.JointTension, _panel.Joint, pulled.Combination, pulled.Stress, limits.TensionLimit, () =>
                _panel.TensionWorking(pulled.N, pulled.Shear)),
            new(ExistingChecks.JointCompression, _panel.Joint, pressed.Combination, pressed.Stress, limits.CompressionLimit, () =>
                _panel.CompressionWorking(pressed.N, pressed.Shear)),
        ];
    }

    private static StationForces AtFace(ConcreteBuilding building, EarthquakeCombination earthquake, ModelMember member, bool atStart)
    {
        var piece = building.Analysis.MemberEffects[member.Id][atStart ? 0 : ^1];
        var share = Math.Clamp(((atStart ? member.Start.Face : member.Length - member.End.Face) - piece.Start) / (piece.End - piece.Start), 0, 1);
        return (1 - share) * earthquake.Of(piece.AtStart) + share * earthquake.Of(piece.AtEnd);
    }

    private Forces Collect(string combination, Func<ModelMember, bool, StationForces> at)
    {
        var foot = _panel.Above is { } above ? at(above, true) : default;
        return new(combination, foot.N, _panel.ShearAbove(foot), [.. _panel.Beams.Select(beam => at(beam.Member, beam.Side == MemberSide.Start).My)]);
    }

    private sealed record Forces(string Combination, double N, double ColumnShear, double[] Moments);

    private readonly record struct Stressed(string Combination, double N, double Shear, double Stress);
}
