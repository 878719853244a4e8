using MathNet.Numerics.LinearAlgebra;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Mechanics.Grillages;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Actions;

/// <summary>A length of a strip, as a base with the load that it puts on the ground. The vertical load is net of the water's push.</summary>
/// <param name="Start">Along the wall.</param>
/// <param name="SubgradeModulus">Null for a strip that is taken alone, without the grid.</param>
internal sealed record LoadedBase(Strip Strip, FootingLoading Loading, double Start, FootingBase Base, double? SubgradeModulus)
{
    /// <summary>The column that stands on it, or else the strip.</summary>
    public string Element { get; init; } = Strip.Id;

    /// <summary>The vertical load without what the crossing strips take of the same ground, kN.</summary>
    public double NetForce { get; init; }
}

/// <summary>The ground's reaction to one loading of a grid.</summary>
internal sealed class GridState
{
    /// <summary>On frictional soil a force across a strip costs about twice the bearing capacity of one along it, so it is given half as much.</summary>
    private const double AcrossShare = 0.5;

    private readonly Contact[] contacts;

    public GridState(FootingDesign design, Footprint footprint, GridActions actions, double subgradeModulus, StationState[][] stations)
    {
        (Actions, SubgradeModulus, Stations) = (actions, subgradeModulus, stations);
        contacts =
        [
            .. footprint.Strips.SelectMany((strip, k) => strip.Stretches.Select(stretch => Press(k, strip, stretch, stations[k], strip.Design.Footing.Width)))
                .Where(contact => contact.Force > 1e-6 * actions.Vertical),
        ];
        Bases = [.. contacts.Zip(ShareHorizontalForce(design), (contact, ratio) => ToBase(contact.Strip.Design, contact, ratio))];
        NetEffectiveArea = contacts.Zip(Bases, (contact, loaded) => loaded.Base.EffectiveArea * contact.Force / contact.FullWidthForce).Sum();
    }

    public GridActions Actions { get; }

    public double SubgradeModulus { get; }

    /// <summary>By strip, then by station.</summary>
    public StationState[][] Stations { get; }

    /// <summary>One for each stretch that presses on the ground.</summary>
    public IReadOnlyList<LoadedBase> Bases { get; }

    /// <summary>The effective areas of the bases, with each crossing counted once, m².</summary>
    public double NetEffectiveArea { get; }

    /// <summary>The torque about the resultant, kN·m.</summary>
    public double Torque => Actions.Torque - Actions.Resultant.Cross(Actions.Horizontal);

    /// <summary>The mean distance of the pressure from the resultant: the lever with which friction resists the torque, m.</summary>
    public double MeanRadius =>
        contacts.Sum(contact => contact.Force * Math.Max(contact.At.DistanceTo(Actions.Resultant), contact.EffectiveLength / 4))
            / contacts.Sum(contact => contact.Force);

    private Contact Press(int index, Strip strip, Stretch stretch, StationState[] states, double width)
    {
        var positions = strip.Beam.Stations;
        double force = 0, fullWidthForce = 0, moment = 0;
        for (var k = stretch.FirstStation; k < stretch.LastStation; k++)
        {
            var (length, near, far) = (positions[k + 1] - positions[k], states[k].Pressure, states[k + 1].Pressure);
            force += strip.Beam.Cells[k].Area * (near + far) / 2;
            fullWidthForce += width * length * (near + far) / 2;
            moment += width * length * (near * (positions[k] + length / 3) + far * (positions[k + 1] - length / 3)) / 2;
        }

        return new Contact(strip, positions[stretch.FirstStation], positions[stretch.LastStation], moment / fullWidthForce, force, fullWidthForce)
        {
            Element = stretch.Element,
            Rolling = Actions.Rolling
                .Where(load => load.Place.Beam == index && load.Place.Station >= stretch.FirstStation && load.Place.Station <= stretch.LastStation)
                .Sum(load => load.Moment),
        };
    }

    /// <summary>The grid is stiff in plan, so any sharing that is in equilibrium will do. Each contact takes a share of the grip that it has.</summary>
    private Point[] ShareHorizontalForce(FootingDesign design)
    {
        if (Actions.Horizontal.Norm + Math.Abs(Actions.Torque) < 1e-9 * Actions.Vertical) return new Point[contacts.Length];

        var soil = design.Founding?.Soil;
        if (Actions.Loading.Seismic && soil?.UndrainedStrength is { } strength)
        {
            // Adhesion goes with area, not with pressure; but a contact that barely touches is not relied on.
            return HorizontalRatios(
                1, contact => Math.Min(1, strength * contact.Strip.Design.Footing.Width * contact.EffectiveLength / contact.FullWidthForce));
        }

        var ratios = HorizontalRatios(AcrossShare, _ => 1);
        var slips = soil?.FrictionAngle is not null && ratios.Max(ratio => ratio.Norm) > BearingCapacity.FrictionCoefficient(soil);
        return slips ? HorizontalRatios(1, _ => 1) : ratios;
    }

    /// <summary>H/V under each contact, as X along its strip and Y across, for a rigid slip that balances the force and the torque.</summary>
    /// <param name="grip">For each kN of vertical load.</param>
    private Point[] HorizontalRatios(double acrossShare, Func<Contact, double> grip)
    {
        var stiffness = new double[3, 3];
        foreach (var contact in contacts)
        {
            var weight = grip(contact) * contact.Force;
            Add(Slip(contact, contact.Strip.Axis.Direction), weight);
            Add(Slip(contact, contact.Strip.Axis.Direction.Left), acrossShare * weight);
            stiffness[2, 2] += acrossShare * weight * contact.EffectiveLength * contact.EffectiveLength / 12;
        }

        var slip = Matrix<double>.Build.DenseOfArray(stiffness).Solve(Vector<double>.Build.Dense([Actions.Horizontal.X, Actions.Horizontal.Y, Torque]));
        return Array.ConvertAll(contacts, contact =>
        {
            var motion = new Point(slip[0], slip[1]) + slip[2] * (contact.At - Actions.Resultant).Left;
            return grip(contact) * new Point(motion.Dot(contact.Strip.Axis.Direction), acrossShare * motion.Dot(contact.Strip.Axis.Direction.Left));
        });

        double[] Slip(Contact contact, Point direction) => [direction.X, direction.Y, (contact.At - Actions.Resultant).Cross(direction)];

        void Add(double[] row, double weight)
        {
            for (var k = 0; k < 9; k++) stiffness[k / 3, k % 3] += weight * row[k / 3] * row[k % 3];
        }
    }

    private LoadedBase ToBase(FootingDesign design, Contact contact, Point ratio)
    {
        var (vertical, across, length) = (contact.FullWidthForce, Math.Abs(ratio.Y), contact.End - contact.Start);
        var rolling = Math.Max(contact.Rolling / vertical, contact.Strip.Crossed ? 0 : across * design.Footing.Height);
        var load = new BaseLoad(vertical, across * vertical, Math.Abs(ratio.X) * vertical, rolling, (length - contact.EffectiveLength) / 2);
        return new LoadedBase(contact.Strip, Actions.Loading, contact.Start, design.Base(contact.Strip, length, load), SubgradeModulus)
        {
            Element = contact.Element,
            NetForce = contact.Force,
        };
    }

    /// <param name="Centre">Of the pressure, along the wall.</param>
    /// <param name="FullWidthForce">The same pressure over the strip's whole width, which at a crossing it shares with others.</param>
    private sealed record Contact(Strip Strip, double Start, double End, double Centre, double Force, double FullWidthForce)
    {
        public required string Element { get; init; }

        /// <summary>The columns' moments across it, kN·m.</summary>
        public required double Rolling { get; init; }

        public Point At => Strip.Axis.At(Centre);

        public double EffectiveLength => 2 * Math.Min(Centre - Start, End - Centre);
    }
}
